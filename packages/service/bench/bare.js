// The least that a Node program can be: it says that it runs, and idles.
process.kill(Number(process.env.BENCH_PID), 'SIGUSR2');
setInterval(() => {}, 1000);
