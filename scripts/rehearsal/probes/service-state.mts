import { openService } from '@keelkit/service';

const service = await openService(process.argv[2]!, { manager: 'embedded' });
console.log((await service.status()).state);
