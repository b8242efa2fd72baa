@extends('layout')

@section('content')
    <h1>Edit post</h1>

    <form action="{{ route('posts.update', $post) }}" method="POST" enctype="multipart/form-data" class="fn-guard">
        @csrf @method('PUT')
        @include('posts.fields')
    </form>

    <a href="{{ route('posts.index') }}">Back</a>
@endsection
