// Each check prints its outcome, and a failing one makes the process exit with 1 once all have run.
import './size';
import './stack-size';
import './left-out';
import './docs';
import './api-report';
