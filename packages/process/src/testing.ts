export { fakeProcesses } from './fake/fake-processes.js';
export type {
  Fake,
  FakeBehavior,
  FakeCall,
  FakeFunction,
  FakeOptions,
  FakeProcesses,
  FakeProgram,
} from './fake/types.js';
