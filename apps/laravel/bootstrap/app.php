<?php

if (is_file(__DIR__.'/../vendor/autoload.php')) {
    require __DIR__.'/../vendor/autoload.php';
} else {
    // Debian's Laravel, which needs no Composer.
    require 'Illuminate/autoload.php';
    spl_autoload_register(function ($class) {
        $file = __DIR__.'/../app/'.strtr(substr($class, strlen('App\\')), '\\', '/').'.php';
        if (str_starts_with($class, 'App\\') && is_file($file)) {
            require $file;
        }
    });
}

$app = new Illuminate\Foundation\Application(dirname(__DIR__));

// apps/sites/start.mjs makes the key, and a folder with the database and the static files.
$app->useStoragePath(getenv('SITE_DATA'));

$app->singleton(Illuminate\Contracts\Http\Kernel::class, App\Http\Kernel::class);
$app->singleton(Illuminate\Contracts\Console\Kernel::class, Illuminate\Foundation\Console\Kernel::class);
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);

return $app;
