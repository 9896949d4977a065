import './no-eval.ts';
import './styles/widgets.ts';
import 'leaflet/dist/leaflet.css';
import './styles/theme.css';
import './styles/base.css';
import { createApp } from 'vue';
import AppShell from './shell/AppShell.vue';
import { showFailure } from './state/notices.ts';

const app = createApp(AppShell);
// So an event handler needs no catch: whatever it throws is put into words for the user.
app.config.errorHandler = showFailure;
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  showFailure(event.reason);
});
app.mount('#app');
