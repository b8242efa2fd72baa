@extends('layout')

@section('content')
    <h1>Tags of {{ $post->title }}</h1>

    <form action="{{ route('posts.tags', $post) }}" method="POST" class="fn-repeat fn-validate">
        @csrf @method('PUT')
        @foreach (old('rows', [...$post->tags, ['name' => '']]) as $index => $row)
            @include('tags.row', ['index' => $index, 'name' => $row['name']])
        @endforeach
        <template data-repeat-part="template">
            @include('tags.row', ['index' => '__INDEX__', 'name' => ''])
        </template>
        <button type="button" data-repeat-part="add">Add a tag</button>
        <noscript><p>Empty a name to delete its tag.</p></noscript>
        <button type="submit">Save</button>
    </form>

    <a href="{{ route('posts.index') }}">Back</a>
@endsection
