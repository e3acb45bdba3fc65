// The code of the single executable. That is CommonJS, which has no top-level await.
import { runService } from '@keelkit/service';
import { definition } from '../../guest/probe-definition.js';

void runService({ ...definition, canReload: true });
