<?php

namespace App\Http\Controllers;

use App\Models\Post;
use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Support\Facades\DB;

class TagController extends Controller
{
    public function edit(Post $post)
    {
        return view('tags.edit', compact('post'));
    }

    // The rows that are sent become the post's tags. One with no name is left out.
    public function update(Request $request, Post $post)
    {
        $validated = $request->validate(
            ['rows' => 'array', 'rows.*.name' => 'nullable|string|min:2|max:30'],
            [],
            ['rows.*.name' => 'name'],
        );

        DB::transaction(function () use ($post, $validated) {
            $post->tags()->delete();
            $post->tags()->createMany(collect($validated['rows'] ?? [])->whereNotNull('name'));
        });

        return redirect()->route('posts.show', $post)->with('success', 'Tags were successfully updated.');
    }
}
