/**
 * Builds real sites and editors from the packed tarball and the docs' recipes, and opens them in
 * Chromium. It needs npm and the network. Screenshots go to screenshots/. The parts are one test
 * file, so that they share one installation.
 */

import "./markdown_sites.ts";
import "./docs_sites.ts";
import "./chat_pages.ts";
import "./editors.ts";
import "./frameworks.ts";
import "./prism_plugins.ts";
import "./expressive_code_plugins.ts";
import "./python_site_plugins.ts";
import "./editor_companions.ts";
