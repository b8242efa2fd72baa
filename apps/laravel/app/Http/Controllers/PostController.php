<?php

namespace App\Http\Controllers;

use App\Models\Post;
use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Support\Facades\DB;

class PostController extends Controller
{
    private const RULES = [
        'title' => 'required|string|min:3|max:80',
        'body' => 'nullable|string',
        'attachment' => 'nullable|file',
    ];

    public function index()
    {
        return view('posts.index', ['posts' => Post::all()]);
    }

    public function create()
    {
        return view('posts.create', ['post' => new Post]);
    }

    public function store(Request $request)
    {
        $validated = $request->validate(self::RULES + TagController::RULES, [], TagController::NAMES);

        DB::transaction(function () use ($validated) {
            Post::create($validated)->tags()->createMany(collect($validated['rows'] ?? [])->whereNotNull('name'));
        });

        return redirect()->route('posts.index')->with('success', 'Post was successfully created.');
    }

    public function show(Post $post)
    {
        return view('posts.show', compact('post'));
    }

    public function edit(Post $post)
    {
        return view('posts.edit', compact('post'));
    }

    public function update(Request $request, Post $post)
    {
        $post->update($request->validate(self::RULES));

        return redirect()->route('posts.index')->with('success', 'Post was successfully updated.');
    }

    public function destroy(Post $post)
    {
        if ($post->pinned) {
            return redirect()->route('posts.index')->with('error', 'A pinned post cannot be deleted.');
        }

        $post->delete();

        return redirect()->route('posts.index')->with('success', 'Post was successfully deleted.');
    }
}
