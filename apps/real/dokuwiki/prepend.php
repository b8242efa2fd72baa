<?php
// Runs before each of DokuWiki's scripts, and points it at the settings that seed.php wrote.
define('DOKU_CONF', getenv('SITE_DATA') . '/conf/');
