import { z } from 'zod';

/** Names a file that the user chose and the app sent to `/api/uploads`; never a path. */
export const uploadSchema = z.string().max(400);
