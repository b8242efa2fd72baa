<?php
// Installs MediaWiki on SQLite in the folder SITE_DATA, with its own scripts, and adds generated pages.
$data = getenv('SITE_DATA');
$sample = json_decode(file_get_contents("$data/sample.json"), true);
['username' => $name, 'password' => $password] = $sample['user'];

function maintain(string $script, string ...$arguments): void {
    $command = ['php', "/usr/share/mediawiki/maintenance/$script.php", ...$arguments];
    if (proc_close(proc_open($command, [], $pipes)) !== 0) exit(1);
}

// The installer wants a longer password than the sample's, so that is set afterwards.
maintain(
    'install', '--dbtype=sqlite', "--dbpath=$data", '--dbname=site', "--confpath=$data", '--scriptpath=', '--skins=Vector',
    '--pass=' . bin2hex(random_bytes(12)), 'Generated wiki', $name,
);
file_put_contents("$data/LocalSettings.php", <<<'SETTINGS'
$wgServer = 'http://' . ($_SERVER['HTTP_HOST'] ?? '127.0.0.1');
$wgCacheDirectory = getenv('SITE_DATA') . '/cache';
$wgUploadDirectory = getenv('SITE_DATA') . '/images';
$wgEnableEmail = $wgPingback = false;
$wgGroupPermissions['*']['edit'] = false;
$wgPasswordPolicy['policies'] = ['default' => ['MinimalPasswordLength' => 1]];
$wgPasswordAttemptThrottle = [];
$wgSpamRegex = ['/blocked-word/'];
SETTINGS, FILE_APPEND);
maintain('changePassword', "--user=$name", "--password=$password");

$files = [];
foreach ($sample['posts'] as $index => $post) file_put_contents($files[] = "$data/Note" . ($index + 1) . '.txt', $post['body']);
maintain('importTextFiles', ...$files);
