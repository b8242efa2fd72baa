<?php
// Runs before each of MediaWiki's scripts, and points it at the settings that seed.php wrote.
define('MW_CONFIG_FILE', getenv('SITE_DATA') . '/LocalSettings.php');
