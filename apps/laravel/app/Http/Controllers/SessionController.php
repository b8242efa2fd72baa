<?php

namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Support\Facades\Auth;

class SessionController extends Controller
{
    public function store(Request $request)
    {
        $credentials = $request->validate(['username' => 'required', 'password' => 'required']);

        if (! Auth::attempt($credentials)) {
            return back()->withErrors(['username' => 'That username and password do not match.'])->onlyInput('username');
        }

        $request->session()->regenerate();

        return redirect()->intended(route('posts.index'));
    }

    public function destroy(Request $request)
    {
        Auth::logout();
        $request->session()->invalidate();
        $request->session()->regenerateToken();

        return redirect()->route('login');
    }
}
