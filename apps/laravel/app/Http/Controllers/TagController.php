<?php

namespace App\Http\Controllers;

use App\Models\Post;
use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\ViewErrorBag;

class TagController extends Controller
{
    public const RULES = ['rows' => 'array', 'rows.*.name' => 'nullable|string|min:2|max:30'];

    public const NAMES = ['rows.*.name' => 'name'];

    public function edit(Post $post)
    {
        return view('tags.edit', compact('post'));
    }

    // The rows that are sent become the post's tags. One with no name is left out.
    public function update(Request $request, Post $post)
    {
        if ($request->hasHeader('Fnbus-Validate')) {
            $errors = validator($request->all(), self::RULES, [], self::NAMES)->errors();
            view()->share('errors', (new ViewErrorBag)->put('default', $errors));
            session()->now('_old_input', $request->input());

            return $this->edit($post);
        }

        $validated = $request->validate(self::RULES, [], self::NAMES);

        DB::transaction(function () use ($post, $validated) {
            $post->tags()->delete();
            $post->tags()->createMany(collect($validated['rows'] ?? [])->whereNotNull('name'));
        });

        return redirect()->route('posts.show', $post)->with('success', 'Tags were successfully updated.');
    }
}
