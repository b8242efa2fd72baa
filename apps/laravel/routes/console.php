<?php

use App\Models\Note;
use App\Models\Post;
use App\Models\User;
use Illuminate\Support\Facades\Artisan;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Hash;

Artisan::command('sample', function () {
    $sample = json_decode(file_get_contents(storage_path('sample.json')), true);

    DB::transaction(function () use ($sample) {
        User::forceCreate(['password' => Hash::make($sample['user']['password'])] + $sample['user']);
        Note::insert($sample['notes']);
        foreach ($sample['posts'] as $post) {
            Post::create($post)->tags()->createMany($post['tags']);
        }
    });
})->purpose('Load the generated sample data');
