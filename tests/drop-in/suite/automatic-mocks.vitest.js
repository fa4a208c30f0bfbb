import { testAutomaticMocks } from './automatic-mocks';

vi.mock('@openfeature/web-sdk');
vi.mock('@openfeature/server-sdk');
vi.mock('@openfeature/react-sdk');

testAutomaticMocks(vi);
