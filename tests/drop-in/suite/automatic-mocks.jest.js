import { testAutomaticMocks } from './automatic-mocks';

jest.mock('@openfeature/web-sdk');
jest.mock('@openfeature/server-sdk');
jest.mock('@openfeature/react-sdk');

testAutomaticMocks(jest);
