// POST /api/files?name=NAME[&contentType=TYPE], with the file's bytes as the body → 201 FileValue
// GET  /api/files/:id[?name=NAME] → its bytes, as a download
import { z } from 'zod';

export const fileQuery = z.object({
  name: z.string().max(255).default('file'),
  contentType: z.string().max(255).default(''),
});
