<?php
// Installs WordPress on the database server in the folder SITE_DATA, with generated posts, categories and users.
require __DIR__ . '/prepend.php';
$data = getenv('SITE_DATA');
$sample = json_decode(file_get_contents("$data/sample.json"), true);

mkdir(ABSPATH . 'wp-content/mu-plugins', 0777, true);
mkdir(ABSPATH . 'wp-content/plugins');
symlink('/usr/share/wordpress/wp-content/themes', ABSPATH . 'wp-content/themes');
copy(__DIR__ . '/wp-config.php', ABSPATH . 'wp-config.php');
copy(__DIR__ . '/offline.php', ABSPATH . 'wp-content/mu-plugins/offline.php');
foreach (glob('/usr/share/wordpress/*') as $file) {
    if (!file_exists(ABSPATH . basename($file))) symlink($file, ABSPATH . basename($file));
}

(new mysqli('localhost', 'root', '', '', 0, "$data/mariadb.sock"))->query('CREATE DATABASE wordpress');

$_SERVER['HTTP_HOST'] = '127.0.0.1';
define('WP_INSTALLING', true);
define('WP_DEFAULT_THEME', 'twentytwentyone');
require ABSPATH . 'wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

['username' => $name, 'password' => $password] = $sample['user'];
$admin = wp_install('Generated site', $name, 'demo@example.invalid', false, '', $password)['user_id'];
update_user_meta($admin, 'wp_persisted_preferences', ['core/edit-post' => ['welcomeGuide' => false], '_modified' => gmdate('c')]);
foreach (['edit_post', 'edit_category', 'users'] as $list) update_user_meta($admin, "{$list}_per_page", 100);

foreach ($sample['posts'] as $index => $post) {
    $number = $index + 1;
    wp_insert_post([
        'import_id' => 100 + $number,
        'post_title' => "Generated post $number",
        'post_content' => "<!-- wp:paragraph --><p>{$post['body']}</p><!-- /wp:paragraph -->",
        'post_status' => 'publish',
        'post_author' => $admin,
    ]);
    wp_insert_term("Generated category $number", 'category');
    wp_insert_user(['user_login' => "generated$number", 'user_pass' => wp_generate_password(), 'user_email' => "generated$number@example.invalid"]);
}
