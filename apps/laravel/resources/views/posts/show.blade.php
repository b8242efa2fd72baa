@extends('layout')

@section('content')
    <h1>{{ $post->title }}</h1>

    <p>{{ $post->body }}</p>
    <p><strong>Tags:</strong> <span id="tags">{{ $post->tags->implode('name', ', ') }}</span></p>

    <a href="{{ route('posts.edit', $post) }}">Edit</a> | <a href="{{ route('posts.index') }}">Back</a>
@endsection
