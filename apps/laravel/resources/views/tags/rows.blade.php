@foreach (old('rows', [...$post->tags, ['name' => '']]) as $index => $row)
    @include('tags.row', ['index' => $index, 'name' => $row['name']])
@endforeach
<template data-repeat-part="template">
    @include('tags.row', ['index' => '__INDEX__', 'name' => ''])
</template>
<button type="button" data-repeat-part="add">Add a tag</button>
