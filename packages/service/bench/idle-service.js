import { runService } from '@keelkit/service';

await runService({
  start: () => process.kill(Number(process.env.BENCH_PID), 'SIGUSR2'),
});
