import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { ROOT } from '../installation.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "img-src 'self' data: blob: https://tile.openstreetmap.org",
  // Leaflet and Element Plus place things with style attributes.
  "style-src 'self' 'unsafe-inline'",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

async function builtFile(name: string): Promise<Response> {
  const content = await readFile(join(ROOT, 'out', 'renderer', name)).catch(() => undefined);
  if (!content) return new Response(null, { status: 404 });
  return new Response(content, {
    headers: {
      'Content-Type': getMimeType(name) ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'strict-origin',
    },
  });
}

/** The built screens. They hold nothing of the user's, so they need no token. */
export const pages = new Hono()
  .get('/', () => builtFile('index.html'))
  .get('/assets/:name{\\w[\\w.-]*}', ({ req }) => builtFile(join('assets', req.param('name'))));
