<!DOCTYPE html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width,initial-scale=1">
    <meta name="csrf-token" content="{{ csrf_token() }}">
    <title>Laravel blog</title>
    <link rel="stylesheet" href="{{ asset('site.css') }}">
    <link rel="stylesheet" href="{{ asset('fnbus/fnbus.css') }}">
    <script type="module" src="{{ asset('fnbus/fnbus.auto.js') }}"></script>
</head>
<body>
    <header>
        <strong>Laravel blog</strong>
        @auth
            <nav><a href="{{ route('posts.index') }}">Posts</a> <a href="{{ route('notes.index') }}">Notes</a></nav>
            <form action="{{ route('logout') }}" method="POST">@csrf<button>Sign out</button></form>
        @endauth
    </header>
    <main>
        @if (session('success'))
            <div class="alert alert-success">{{ session('success') }}</div>
        @endif
        @if (session('error'))
            <div class="alert alert-danger">{{ session('error') }}</div>
        @endif
        @yield('content')
    </main>
    <footer>Laravel {{ app()->version() }}. The sample data is generated.</footer>
</body>
</html>
