import type { JobName } from '../work/jobs.ts';
import { Workshop } from '../work/workshop.ts';

const workshop = new Workshop();

addEventListener('message', ({ data }: MessageEvent<{ name: JobName; job: never }>) => {
  try {
    postMessage({ result: workshop[data.name](data.job) });
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
});
