import { standInApi } from './stand-in-api.ts';
import { flushPromises, mount } from '@vue/test-utils';
import { describe, expect, it, vi } from 'vitest';
import { call } from '../../src-renderer/client/call.ts';
import ChoiceSelect from '../../src-renderer/components/ChoiceSelect.vue';
import NumberInput from '../../src-renderer/components/inputs/NumberInput.vue';
import SavedTextField from '../../src-renderer/components/SavedTextField.vue';
import GroundFactors from '../../src-renderer/screens/area/walking/GroundFactors.vue';
import { projectApi } from '../../src-shared/api/project.ts';
import { settingsOfLegend } from '../../src-shared/terrain/legends.ts';
import { walkingSettingsSchema } from '../../src-shared/terrain/walking.ts';
import { Refusal } from '../../src-shared/text/message.ts';

const refuse = () => Promise.reject(new Refusal('api.unreachable'));

async function type(input, text, { leaves = true } = {}) {
  input.element.value = text;
  await input.trigger('input');
  if (leaves) await input.trigger('blur');
  await flushPromises();
}

describe('a saved text', () => {
  function field(onChange, props = {}) {
    const wrapper = mount(SavedTextField, {
      props: { label: 'Name', value: 'Oak', onChange, ...props },
      attachTo: document.body,
    });
    return { wrapper, input: wrapper.get('input') };
  }

  it('is saved once, trimmed, though the field reports both a change and a blur', async () => {
    const save = vi.fn();
    const { input } = field(save);
    await type(input, ' Elm ', { leaves: false });
    await input.trigger('change');
    await input.trigger('blur');
    expect(save.mock.calls).toEqual([['Elm']]);
  });

  it('stays, marked, if it is refused, until it is put right', async () => {
    const { wrapper, input } = field(refuse);
    await type(input, 'Elm');
    expect(input.element.value).toBe('Elm');
    expect(input.attributes('aria-invalid')).toBe('true');
    expect(wrapper.get('[role=alert]').text()).toMatch(/^Not saved\. Trapline is no longer/);
    await type(input, 'Oak');
    expect(wrapper.find('[role=alert]').exists()).toBe(false);
    expect(wrapper.emitted('giveUp')).toHaveLength(1);
  });

  it('follows the project, but not while it is being typed', async () => {
    const { wrapper, input } = field(vi.fn());
    await wrapper.setProps({ value: 'Ash' });
    await flushPromises();
    expect(input.element.value).toBe('Ash');
    await type(input, 'Ash by the f', { leaves: false });
    await wrapper.setProps({ value: 'Ash by' });
    await flushPromises();
    expect(input.element.value).toBe('Ash by the f');
  });

  it('comes back if it is required and was emptied', async () => {
    const save = vi.fn();
    const { input } = field(save, { isRequired: true });
    await type(input, ' ');
    expect([input.element.value, save.mock.calls]).toEqual(['Oak', []]);
  });

  it('is sent as the page goes, in a request that outlives it', async () => {
    const asked = standInApi({});
    const { input } = field((title) => call(projectApi.setDetails, { title }));
    input.element.focus();
    await type(input, 'Elm', { leaves: false });
    window.dispatchEvent(new Event('beforeunload'));
    await flushPromises();
    expect(asked).toEqual([
      { name: 'project/setDetails', input: { title: 'Elm' }, keepalive: true },
    ]);
  });
});

it('marks a number that is out of range, and reports none', async () => {
  const onChange = vi.fn();
  const props = { label: 'Carry', value: 4, min: 1, max: 20, whole: true, onChange };
  const input = mount(NumberInput, { props }).get('input');
  await type(input, '50');
  expect([input.attributes('aria-invalid'), onChange.mock.calls]).toEqual(['true', []]);
  await type(input, '5');
  expect([input.attributes('aria-invalid'), onChange.mock.calls]).toEqual(['false', [[5]]]);
});

it('puts a choice back if saving it fails', async () => {
  standInApi({ 'project/setDetails': refuse });
  const choices = ['UTC', 'America/Lima'].map((value) => ({ value, label: value }));
  const save = (timeZone) => call(projectApi.setDetails, { timeZone }).catch(() => {});
  const props = { choices, modelValue: 'UTC', 'onUpdate:modelValue': save };
  const select = mount(ChoiceSelect, { props }).get('select');
  await select.setValue(1);
  await flushPromises();
  expect(select.element.selectedIndex).toBe(0);
});

describe('land-cover factors', () => {
  function table() {
    let settings = walkingSettingsSchema.parse(settingsOfLegend('worldcover'));
    const wrapper = mount(GroundFactors, {
      props: {
        settings,
        codes: [10, 90],
        onChange(edit) {
          settings = walkingSettingsSchema.parse({ ...settings, ...edit(settings) });
          return wrapper.setProps({ settings });
        },
      },
    });
    const factorOf = (code) => settings.factors.find((entry) => entry.code === code)?.factor;
    const chooseLegend = (name) => wrapper.getComponent(ChoiceSelect).setValue(name);
    return { wrapper, factorOf, chooseLegend, forest: wrapper.get('[role=spinbutton]') };
  }

  it('that were typed outlast any change of legend, until they are given up', async () => {
    const { wrapper, factorOf, chooseLegend, forest } = table();
    await type(forest, '3.5');
    for (const legend of ['own', 'nlcd', 'worldcover']) await chooseLegend(legend);
    expect([factorOf(10), factorOf(20), factorOf(41)]).toEqual([3.5, 2, undefined]);
    await wrapper.get('button.is-link').trigger('click');
    expect(factorOf(10)).toBe(2);
  });

  it('come back when "No way through" is unticked', async () => {
    const { wrapper, factorOf, forest } = table();
    await type(forest, '3.5');
    await wrapper.get('[type=checkbox]').setValue(true);
    await flushPromises();
    expect(factorOf(10)).toBeNull();
    await wrapper.get('[type=checkbox]').setValue(false);
    await flushPromises();
    expect(factorOf(10)).toBe(3.5);
  });
});
