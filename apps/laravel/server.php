<?php

// The router of PHP's built-in server, which sends a file that exists by itself.
if (is_file($_SERVER['DOCUMENT_ROOT'].urldecode(parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH)))) {
    return false;
}

$_SERVER['SCRIPT_NAME'] = '/index.php';

$app = require __DIR__.'/bootstrap/app.php';
$kernel = $app->make(Illuminate\Contracts\Http\Kernel::class);
$response = $kernel->handle($request = Illuminate\Http\Request::capture())->send();
$kernel->terminate($request, $response);
