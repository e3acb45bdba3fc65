import { installService } from '@keelkit/service';

const module = new URL('clock.mjs', import.meta.url);
const service = await installService({ module, manager: 'embedded' });
await service.start();
console.log((await service.status()).state);
await service.stop();
console.log((await service.logs())[0]?.text);
await service.uninstall();
console.log((await service.status()).state);
