<?php

namespace App\Http\Controllers;

use App\Models\Post;
use Illuminate\Routing\Controller;
use Illuminate\Support\Facades\Storage;

class AttachmentController extends Controller
{
    public function __invoke(Post $post)
    {
        abort_unless($post->attachment_path, 404);

        return Storage::download($post->attachment_path, $post->attachment_name);
    }
}
