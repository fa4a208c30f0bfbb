import '@halyard/web/register';
import '@halyard/server/register';
