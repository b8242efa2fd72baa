{{-- The layout of Laravel's error pages. Laravel 8's own fetches a font from another host. --}}
<!DOCTYPE html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width,initial-scale=1">
    <title>@yield('title')</title>
    <link rel="stylesheet" href="{{ asset('site.css') }}">
</head>
<body>
    <h1>@yield('code') | @yield('message')</h1>
</body>
</html>
