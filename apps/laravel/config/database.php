<?php

return [
    'default' => 'sqlite',
    'connections' => [
        'sqlite' => ['driver' => 'sqlite', 'database' => storage_path('site.sqlite3'), 'foreign_key_constraints' => true],
    ],
    'migrations' => 'migrations',
];
