import type { ServiceContext } from '@keelkit/service';

export default { name: 'clock', start: ({ log }: ServiceContext) => log('Tick.') };
