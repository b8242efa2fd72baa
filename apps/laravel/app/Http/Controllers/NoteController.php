<?php

namespace App\Http\Controllers;

use App\Models\Note;
use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Support\Facades\Validator;

class NoteController extends Controller
{
    public function index()
    {
        return view('notes.index', ['notes' => Note::all()]);
    }

    public function edit(Request $request, Note $note)
    {
        return response()
            ->view($request->ajax() ? 'notes.form' : 'notes.edit', compact('note'))
            ->header('Vary', 'X-Requested-With');
    }

    public function update(Request $request, Note $note)
    {
        $validator = Validator::make($request->all(), [
            'title' => 'required|string|min:3|max:80',
            'attachment' => 'nullable|file',
        ]);

        if ($request->ajax() && $validator->fails()) {
            session()->now('_old_input', $request->input());

            return response(view('notes.form', compact('note'))->withErrors($validator), 422);
        }

        $note->update($validator->validate());

        return $request->ajax()
            ? view('notes.row', compact('note'))
            : redirect()->route('notes.index')->with('success', 'Note was successfully updated.');
    }
}
