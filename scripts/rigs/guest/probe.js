import { runService } from '@keelkit/service';
import { definition } from './probe-definition.js';

await runService(definition);
