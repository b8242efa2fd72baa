@extends('layout')

@section('content')
    <h1>Notes</h1>

    <p>Here the server answers with fragments: the form alone, then the row alone.</p>

    <table id="notes">
        <thead>
            <tr><th>Title</th><th>Attachment</th><th>Actions</th></tr>
        </thead>
        <tbody>
            @each('notes.row', $notes, 'note')
        </tbody>
    </table>
@endsection
