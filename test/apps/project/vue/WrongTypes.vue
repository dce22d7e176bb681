<script setup lang="ts"></script>

<template>
  <!-- @vue-expect-error `hints` has no such value. -->
  <iban-input hints="all" />
</template>
