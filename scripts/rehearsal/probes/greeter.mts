import { runService } from '@keelkit/service';

await runService({ name: 'greeter', start: ({ log }) => log('Hello.') });
