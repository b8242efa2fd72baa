<x-field name="title" :value="old('title', $post->title)" />

<div class="field">
    <label for="body">Body</label>
    <textarea id="body" name="body">{{ old('body', $post->body) }}</textarea>
</div>

<x-field name="attachment" type="file" />

@unless ($post->exists)
    <fieldset class="fn-repeat">
        <legend>Tags</legend>
        @include('tags.rows')
    </fieldset>
@endunless

<button type="submit">Save</button>
