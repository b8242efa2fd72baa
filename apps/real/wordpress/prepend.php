<?php
// Runs before each of WordPress's scripts. Debian's copy reads its settings from /etc, so it is run through a folder
// of links that seed.php makes, with another wp-config.php.
define('ABSPATH', getenv('SITE_DATA') . '/wordpress/');
