/**
 * Installs pylight in each way, and runs it on each platform. It needs npm, git and the network. The
 * parts are one test file, so that they share one installation of their tools.
 */

import "./ways_in.ts";
import "./old_browsers.ts";
import "./runtimes.ts";
import "./other_browsers.ts";
