<?php
// A must-use plugin: nothing leaves this machine, from the server or from its pages.
add_filter('pre_http_request', fn() => new WP_Error('offline', 'This site makes no requests.'));
add_filter('pre_wp_mail', '__return_true');
add_filter('pre_option_show_avatars', '__return_zero');
add_filter('get_avatar_url', fn() => includes_url('images/blank.gif'));
add_filter('should_load_remote_block_patterns', '__return_false');
remove_action('wp_head', 'print_emoji_detection_script', 7);
add_action('admin_init', fn() => remove_action('admin_print_scripts', 'print_emoji_detection_script'));
foreach (['_maybe_update_core', '_maybe_update_plugins', '_maybe_update_themes'] as $check) remove_action('admin_init', $check);
