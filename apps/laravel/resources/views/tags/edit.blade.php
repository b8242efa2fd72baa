@extends('layout')

@section('content')
    <h1>Tags of {{ $post->title }}</h1>

    <form action="{{ route('posts.tags', $post) }}" method="POST" class="fn-repeat fn-validate fn-guard">
        @csrf @method('PUT')
        @include('tags.rows')
        <noscript><p>Empty a name to delete its tag.</p></noscript>
        <button type="submit">Save</button>
    </form>

    <a href="{{ route('posts.index') }}">Back</a>
@endsection
