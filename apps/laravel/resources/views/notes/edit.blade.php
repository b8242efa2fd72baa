@extends('layout')

@section('content')
    @include('notes.form')
@endsection
