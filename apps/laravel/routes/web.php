<?php

use App\Http\Controllers\AttachmentController;
use App\Http\Controllers\NoteController;
use App\Http\Controllers\PostController;
use App\Http\Controllers\SessionController;
use App\Http\Controllers\TagController;
use Illuminate\Support\Facades\Route;

Route::redirect('/', '/posts');
Route::view('login', 'login')->name('login');
Route::post('login', [SessionController::class, 'store']);
Route::post('logout', [SessionController::class, 'destroy'])->name('logout');

Route::middleware('auth')->group(function () {
    Route::resource('posts', PostController::class);
    Route::get('posts/{post}/attachment', AttachmentController::class)->name('posts.attachment');
    Route::get('posts/{post}/tags', [TagController::class, 'edit'])->name('posts.tags');
    Route::put('posts/{post}/tags', [TagController::class, 'update']);
    Route::resource('notes', NoteController::class)->only('index', 'edit', 'update');
});
