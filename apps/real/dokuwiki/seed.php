<?php
// Writes a closed wiki's settings, its user and its pages into the folder SITE_DATA.
$data = getenv('SITE_DATA');
$sample = json_decode(file_get_contents("$data/sample.json"), true);

$folders = ['attic', 'cache', 'index', 'locks', 'log', 'media', 'media_attic', 'media_meta', 'meta', 'pages/notes', 'tmp'];
foreach ($folders as $folder) mkdir("$data/wiki/$folder", 0777, true);
mkdir("$data/conf");

$settings = [
    'title' => 'Generated wiki',
    'savedir' => "$data/wiki",
    'useacl' => 1,
    'superuser' => '@admin',
    'updatecheck' => 0,
    'dnslookups' => 0,
    'license' => '',
];
$lines = array_map(fn($name) => "\$conf['$name'] = " . var_export($settings[$name], true) . ";\n", array_keys($settings));
file_put_contents("$data/conf/local.php", "<?php\n" . implode($lines));
// The first two call dokuwiki.org.
file_put_contents("$data/conf/plugins.local.php", '<?php $plugins = ["extension" => 0, "popularity" => 0, "testing" => 0];');
file_put_contents("$data/conf/acl.auth.php", "*\t@ALL\t0\n*\t@user\t8\n");
file_put_contents("$data/conf/wordblock.local.conf", "blocked-word\n");

['username' => $name, 'password' => $password] = $sample['user'];
$hash = password_hash($password, PASSWORD_BCRYPT, ['cost' => 4]);
file_put_contents("$data/conf/users.auth.php", "$name:$hash:Demo:demo@example.invalid:admin,user\n");

// The start page links to each note, and to as many that are not written yet. A link's class shows which exist.
$start = "====== Notes ======\n\n~~NOCACHE~~\n\n";
foreach ($sample['posts'] as $index => $post) {
    $number = $index + 1;
    file_put_contents("$data/wiki/pages/notes/note$number.txt", "====== Generated note $number ======\n\n{$post['body']}\n");
    $start .= "  * [[notes:note$number?do=edit|Edit note $number]], [[notes:new$number?do=edit|Write page $number]]\n";
}
file_put_contents("$data/wiki/pages/start.txt", $start);
