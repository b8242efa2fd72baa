@extends('layout')

@section('content')
    <h1>New post</h1>

    <form action="{{ route('posts.store') }}" method="POST" enctype="multipart/form-data" class="fn-guard">
        @csrf
        @include('posts.fields')
    </form>

    <a href="{{ route('posts.index') }}">Back</a>
@endsection
