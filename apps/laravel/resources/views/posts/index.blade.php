@extends('layout')

@section('content')
    <h1>Posts</h1>

    <p><a class="fn-ajaxLoader fn-overlay" href="{{ route('posts.create') }}"
          data-frame data-refresh="#posts" data-history>New post</a></p>

    <table id="posts">
        <thead>
            <tr><th>Title</th><th>Attachment</th><th>Actions</th></tr>
        </thead>
        <tbody>
            @foreach ($posts as $post)
                <tr id="post_{{ $post->id }}">
                    <td>
                        <a href="{{ route('posts.show', $post) }}">{{ $post->title }}</a>
                        @if ($post->pinned) <small>Pinned</small> @endif
                    </td>
                    <td>
                        @if ($post->attachment_name)
                            <a href="{{ route('posts.attachment', $post) }}">{{ $post->attachment_name }}</a>
                        @endif
                    </td>
                    <td>
                        <a class="fn-ajaxLoader fn-overlay" href="{{ route('posts.edit', $post) }}"
                           data-frame data-refresh="#posts" data-history>Edit</a>
                        <a href="{{ route('posts.tags', $post) }}">Tags</a>
                        <form class="fn-ajaxLoader fn-confirm" action="{{ route('posts.destroy', $post) }}" method="POST"
                              data-confirm="Delete this post?" data-target="closest tr" data-swap="remove">
                            @csrf @method('DELETE')
                            <button type="submit">Delete</button>
                        </form>
                    </td>
                </tr>
            @endforeach
        </tbody>
    </table>
@endsection
