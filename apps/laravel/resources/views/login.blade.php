@extends('layout')

@section('content')
    <h1>Sign in</h1>

    <form action="{{ route('login') }}" method="POST">
        @csrf
        <x-field name="username" :value="old('username')" autocomplete="username" required />
        <x-field name="password" type="password" autocomplete="current-password" required />
        <button type="submit">Sign in</button>
    </form>

    <p>The sample account is <code>demo</code>, with the password <code>demo</code>.</p>
@endsection
