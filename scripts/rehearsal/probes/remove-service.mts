import { openService } from '@keelkit/service';

const service = await openService(process.argv[2]!, { manager: 'embedded' });
if ((await service.status()).state !== 'not-installed') await service.uninstall();
